/**
 * Reads a spec, in YAML or JSON, and validates it.
 *
 * <p>{@code SpecReader.read(bytes, blobs)} gives a {@code Plan} or throws {@link
 * InvalidSpecException}. It reads no host file: programs and inputs must be {@code sha256:HEX}
 * references to {@code blobs}, into which it also puts the bundled programs that the plan uses.
 *
 * <p>{@code LocalFiles.upload(specFile, blobs)} is for the command line. It stores the local files
 * that a spec names and gives the spec as JSON with references in their place, each value still on
 * its line.
 */
@NullMarked
package dev.weft.experiment.spec;

import org.jspecify.annotations.NullMarked;
