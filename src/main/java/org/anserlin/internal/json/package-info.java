/** The JSON form of a design. */
package org.anserlin.internal.json;
