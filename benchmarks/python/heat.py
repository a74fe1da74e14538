"""Times one workload as the Java entrants do: `python SCRIPT WORKLOAD SIZE` prints nanoseconds and the answer."""
import os
import sys
import time


def main(**workloads):
    workload, size = workloads[sys.argv[1]], int(sys.argv[2])
    clock = time.process_time_ns if os.environ.get("BENCHMARK_CLOCK") == "cpu" else time.perf_counter_ns
    workload(size // 10)
    start = clock()
    answer = workload(size)
    print(clock() - start, answer)
