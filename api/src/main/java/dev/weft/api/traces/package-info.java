/** Pipeline traces, which are the one simulation that the API runs itself. */
@NullMarked
package dev.weft.api.traces;

import org.jspecify.annotations.NullMarked;
