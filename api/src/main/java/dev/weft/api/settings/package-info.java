/** What an operator can set, through environment variables. */
@NullMarked
package dev.weft.api.settings;

import org.jspecify.annotations.NullMarked;
