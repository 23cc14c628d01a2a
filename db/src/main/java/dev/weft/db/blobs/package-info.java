/** Which files are stored, who may read them, and what keeps them from being collected. */
@NullMarked
package dev.weft.db.blobs;

import org.jspecify.annotations.NullMarked;
