/** Who may use the installation: accounts, their groups and their tokens. */
@NullMarked
package dev.weft.db.accounts;

import org.jspecify.annotations.NullMarked;
