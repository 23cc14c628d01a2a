/** The {@code weft} command, with one class for each subcommand. */
@NullMarked
package dev.weft.cli;

import org.jspecify.annotations.NullMarked;
