/** The OpenAPI document, from which the clients are generated. */
@NullMarked
package dev.weft.api.openapi;

import org.jspecify.annotations.NullMarked;
