/** Results across experiments: queries, provenance and comparisons. */
@NullMarked
package dev.weft.api.results;

import org.jspecify.annotations.NullMarked;
