/** All that the service knows, as Postgres holds it. */
@NullMarked
package dev.weft.db;

import org.jspecify.annotations.NullMarked;
