package com.example.simulation;

/** A service that a model is given. A firm's own would read its price list; one instance serves all threads. */
interface Tariff {
    /** What a workshop costs for each time unit. */
    double cost(int mechanics, double machinesDown);
}
