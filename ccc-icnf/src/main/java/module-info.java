/** DIMACS, iCNF and cube files, their compressed forms, and the readers of WCNF and OPB. */
@SuppressWarnings("module") // The command is built after this module.
module org.cubeandconquer.icnf {
  requires static org.jspecify;
  requires com.github.luben.zstd_jni; // Not static: nothing else would make the JVM resolve it.
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.cubeandconquer.api;
  requires org.tukaani.xz;

  exports org.cubeandconquer.icnf.read to
      org.cubeandconquer.cli;

  provides org.cubeandconquer.api.spi.Compression with
      org.cubeandconquer.icnf.compression.GzipCompression,
      org.cubeandconquer.icnf.compression.XzCompression,
      org.cubeandconquer.icnf.compression.Bzip2Compression,
      org.cubeandconquer.icnf.compression.ZstdCompression,
      org.cubeandconquer.icnf.compression.LzmaCompression;
  provides org.cubeandconquer.api.spi.FormulaFormat with
      org.cubeandconquer.icnf.DimacsFormat,
      org.cubeandconquer.icnf.IcnfFormat,
      org.cubeandconquer.icnf.CubesFormat;
}
