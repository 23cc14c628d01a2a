/** The bundled studies, with their recorded results. */
@NullMarked
package dev.weft.api.studies;

import org.jspecify.annotations.NullMarked;
