/** The build sheet: a workbook filled in from a template. */
@NullMarked
package org.anserlin.internal.export.excel;

import org.jspecify.annotations.NullMarked;
