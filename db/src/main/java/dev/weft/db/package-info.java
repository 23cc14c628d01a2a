/** Experiments, jobs and the queue between them, as Postgres holds them. */
@NullMarked
package dev.weft.db;

import org.jspecify.annotations.NullMarked;
