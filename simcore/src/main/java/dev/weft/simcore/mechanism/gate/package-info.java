/** Fetch gates, which hold a thread back while it waits for a long load. */
@NullMarked
package dev.weft.simcore.mechanism.gate;

import org.jspecify.annotations.NullMarked;
