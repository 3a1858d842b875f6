/** Pages that work offline: the design's report, and the design curves. */
package org.anserlin.internal.export.report;
