/** Starts the API and worker applications from a set of environment variables. */
@NullMarked
package dev.weft.cli.launch;

import org.jspecify.annotations.NullMarked;
