/** The lists of mechanisms, machines, and bundled workloads and mixes. */
@NullMarked
package dev.weft.api.catalog;

import org.jspecify.annotations.NullMarked;
