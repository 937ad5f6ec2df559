//! Recognises compressed input by its first bytes.

use std::io::{self, Cursor, Read};

/// The name of a file less a `.gz`, `.bz2`, `.xz` or `.zst` suffix, in any case.
pub fn decompressed_name(file_name: &str) -> &str {
    let compressed =
        |suffix: &str| ["gz", "bz2", "xz", "zst"].iter().any(|s| suffix.eq_ignore_ascii_case(s));
    match file_name.rsplit_once('.') {
        Some((stem, suffix)) if !stem.is_empty() && compressed(suffix) => stem,
        _ => file_name,
    }
}

/// The base-2 logarithm of the largest history a stream may ask for: that of `zstd --long=31`.
#[cfg(any(feature = "xz", feature = "zstd"))]
const HISTORY_LOG: u32 = 31;

/// Wraps `input` in the decompressor it needs, if any.
pub(crate) fn decompress<'r>(mut input: impl Read + 'r) -> io::Result<Box<dyn Read + 'r>> {
    const MAGIC_LEN: usize = 6;
    let mut magic = Vec::with_capacity(MAGIC_LEN);
    input.by_ref().take(MAGIC_LEN as u64).read_to_end(&mut magic)?;
    let format = match magic[..] {
        [0x1F, 0x8B, ..] => Some("gzip"),
        [b'B', b'Z', b'h', b'1'..=b'9', ..] => Some("bzip2"),
        [0xFD, b'7', b'z', b'X', b'Z', 0] => Some("xz"),
        // Parallel compressors start with a skippable frame.
        [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => Some("zstd"),
        [b'P', b'K', 3, 4, ..] => {
            return Err(unsupported("this is a zip archive; unpack it first"));
        }
        _ => None,
    };
    let input = Cursor::new(magic).chain(input);
    let Some(format) = format else { return Ok(Box::new(input)) };
    let decoder: Option<Box<dyn Read + 'r>> = match format {
        #[cfg(feature = "gzip")]
        "gzip" => Some(Box::new(flate2::read::MultiGzDecoder::new(input))),
        #[cfg(feature = "bzip2")]
        "bzip2" => Some(Box::new(bzip2::read::MultiBzDecoder::new(input))),
        #[cfg(feature = "xz")]
        "xz" => {
            use liblzma::stream::{CONCATENATED, Stream};
            let stream = Stream::new_stream_decoder(1 << HISTORY_LOG, CONCATENATED)?;
            Some(Box::new(liblzma::read::XzDecoder::new_stream(input, stream)))
        }
        #[cfg(feature = "zstd")]
        "zstd" => {
            let mut decoder = zstd::Decoder::new(input)?;
            decoder.window_log_max(HISTORY_LOG.min(usize::BITS - 2))?;
            Some(Box::new(decoder))
        }
        _ => None,
    };
    match decoder {
        Some(decoder) => Ok(Box::new(Decompressor { format, decoder })),
        None => Err(unsupported(&format!(
            "the input is compressed with {format}, and this build lacks the `{format}` feature"
        ))),
    }
}

fn unsupported(cause: &str) -> io::Error {
    io::Error::new(io::ErrorKind::Unsupported, cause)
}

/// Names the format in a decoder's errors.
struct Decompressor<'r> {
    format: &'static str,
    decoder: Box<dyn Read + 'r>,
}

impl Read for Decompressor<'_> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        self.decoder.read(buf).map_err(|error| {
            let cause = match error.kind() {
                io::ErrorKind::UnexpectedEof => format!("the {} stream is truncated", self.format),
                _ => format!("in the {} stream: {error}", self.format),
            };
            io::Error::new(error.kind(), cause)
        })
    }
}
