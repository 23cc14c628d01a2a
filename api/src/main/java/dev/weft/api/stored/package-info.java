/** Turns what the database keeps of an experiment back into plans, results and reports. */
@NullMarked
package dev.weft.api.stored;

import org.jspecify.annotations.NullMarked;
