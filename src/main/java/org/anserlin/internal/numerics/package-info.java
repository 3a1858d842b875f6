/** Dense complex linear algebra and least squares. */
package org.anserlin.internal.numerics;
