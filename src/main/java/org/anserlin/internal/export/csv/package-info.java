/** The bill of materials as CSV. */
package org.anserlin.internal.export.csv;
