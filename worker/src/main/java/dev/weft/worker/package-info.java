/** Takes jobs from Kafka, runs them and reports back, with no state but a cache of blobs. */
@NullMarked
package dev.weft.worker;

import org.jspecify.annotations.NullMarked;
