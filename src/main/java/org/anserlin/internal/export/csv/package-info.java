/** The bill of materials as CSV. */
@NullMarked
package org.anserlin.internal.export.csv;

import org.jspecify.annotations.NullMarked;
