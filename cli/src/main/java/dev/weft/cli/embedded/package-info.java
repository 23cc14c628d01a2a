/** The Postgres server, Kafka broker and data directory that {@code weft serve} brings along. */
@NullMarked
package dev.weft.cli.embedded;

import org.jspecify.annotations.NullMarked;
