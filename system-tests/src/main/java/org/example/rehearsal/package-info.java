/** A plugin like any stranger's, whose model can be told to dawdle, to fail and to fill the memory. */
@NullMarked
package org.example.rehearsal;

import org.jspecify.annotations.NullMarked;
