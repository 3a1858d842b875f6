/** As much of a spreadsheet's formulas as the built-in workbook uses. */
package org.anserlin.internal.export.excel.formula;
