/** Keeps a guest's pages and file blocks in packs, and reads each back when it is first used. */
@NullMarked
package dev.weft.simcore.storage;

import org.jspecify.annotations.NullMarked;
