/** The build sheet: a workbook filled in from a template. */
package org.anserlin.internal.export.excel;
