/** The method of moments: triangles and ports in, S-parameters and fields out. Knows nothing of ANSERLIN. */
package org.anserlin.internal.solver;
