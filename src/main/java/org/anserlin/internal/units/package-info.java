/** Quantities: parse, convert, print. */
package org.anserlin.internal.units;
