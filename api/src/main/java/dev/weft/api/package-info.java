/** The API application: how it is started. */
@NullMarked
package dev.weft.api;

import org.jspecify.annotations.NullMarked;
