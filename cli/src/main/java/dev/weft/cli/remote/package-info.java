/** Talks to a Weft server through the generated client. */
@NullMarked
package dev.weft.cli.remote;

import org.jspecify.annotations.NullMarked;
