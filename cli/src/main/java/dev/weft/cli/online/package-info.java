/** The commands that talk to a server. */
@NullMarked
package dev.weft.cli.online;

import org.jspecify.annotations.NullMarked;
