/** Turns plans into jobs, sends them to workers over Kafka, and takes in what comes back. */
@NullMarked
package dev.weft.api.dispatch;

import org.jspecify.annotations.NullMarked;
