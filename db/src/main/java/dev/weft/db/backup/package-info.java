/** A copy of the whole database that needs none of Postgres's own tools. */
@NullMarked
package dev.weft.db.backup;

import org.jspecify.annotations.NullMarked;
