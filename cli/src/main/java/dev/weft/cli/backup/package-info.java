/** An installation's database and blobs, as one file. */
@NullMarked
package dev.weft.cli.backup;

import org.jspecify.annotations.NullMarked;
