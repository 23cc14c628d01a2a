/** What can be named in a spec, as the command line and the REST API list it. */
@NullMarked
package dev.weft.experiment.catalog;

import org.jspecify.annotations.NullMarked;
