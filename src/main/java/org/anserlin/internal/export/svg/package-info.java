/** A picture of the array. */
package org.anserlin.internal.export.svg;
