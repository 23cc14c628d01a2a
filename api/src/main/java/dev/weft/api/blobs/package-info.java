/** Upload and download of programs, inputs and checkpoints, by hash. */
@NullMarked
package dev.weft.api.blobs;

import org.jspecify.annotations.NullMarked;
