/**
 * The Kafka topics between API and workers, and the messages on them. Any may be lost or repeated.
 */
@NullMarked
package dev.weft.experiment.wire;

import org.jspecify.annotations.NullMarked;
