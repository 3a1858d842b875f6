/** Points and vectors, in millimetres. */
package org.anserlin.internal.geometry;
