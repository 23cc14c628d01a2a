/** Jobs, the experiments that need them, and the queue that takes them to workers. */
@NullMarked
package dev.weft.db.jobs;

import org.jspecify.annotations.NullMarked;
