/** What commands share in talking to their user. */
@NullMarked
package dev.weft.cli.console;

import org.jspecify.annotations.NullMarked;
