/** Experiments, their documents and their results. */
@NullMarked
package dev.weft.db.experiments;

import org.jspecify.annotations.NullMarked;
