/** Signing in, and the management of users, groups and tokens. */
@NullMarked
package dev.weft.api.accounts;

import org.jspecify.annotations.NullMarked;
