/** One element's shape, mesh and sizing. */
package org.anserlin.internal.element;
