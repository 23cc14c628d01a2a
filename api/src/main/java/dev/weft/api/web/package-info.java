/** What several controllers share: paging, names, bodies and formats. */
@NullMarked
package dev.weft.api.web;

import org.jspecify.annotations.NullMarked;
