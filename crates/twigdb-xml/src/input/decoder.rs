//! Turns a stream of bytes into pieces of UTF-8, never replacing what it cannot decode.

use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, WINDOWS_1252};

use super::encoding::Charset;
use crate::error::Fault;

/// Bytes read at a time: few system calls, and small enough to stay in the cache.
const CHUNK: usize = 64 << 10;

/// The decoder's memory, which can be handed from one file to the next.
#[derive(Default)]
pub(crate) struct DecoderBuffers {
    raw: Vec<u8>,
    decoded: String,
}

enum Codec {
    Utf8,
    Latin1,
    Utf32 {
        big_endian: bool,
    },
    /// The characters of the bytes from 0x80.
    Table(Box<[Option<char>; 128]>),
    Web(encoding_rs::Decoder),
}

pub(crate) struct Decoder<R> {
    input: R,
    buffers: DecoderBuffers,
    /// `raw[start..end]` is read but not decoded.
    start: usize,
    end: usize,
    /// False until the bytes that were peeked at have been decoded.
    hungry: bool,
    input_ended: bool,
    finished: bool,
    charset: Charset,
    codec: Codec,
}

impl<R: Read> Decoder<R> {
    /// A decoder for UTF-8, until told otherwise.
    pub fn new(input: R, mut buffers: DecoderBuffers) -> Self {
        buffers.raw.resize(CHUNK, 0);
        let (charset, codec) = (Charset::Utf8, Codec::Utf8);
        Self {
            input,
            buffers,
            start: 0,
            end: 0,
            hungry: false,
            input_ended: false,
            finished: false,
            charset,
            codec,
        }
    }

    pub fn into_buffers(self) -> DecoderBuffers {
        self.buffers
    }

    /// The first bytes of the input, undecoded; at least `len` if there are as many.
    pub fn peek(&mut self, len: usize) -> Result<&[u8], Fault> {
        while self.end < len && !self.input_ended {
            self.read()?;
        }
        Ok(&self.buffers.raw[..self.end])
    }

    /// The first bytes up to a `>` at least, so that they hold the declaration if there is one.
    pub fn head(&mut self) -> Result<&[u8], Fault> {
        const LONGEST_MARK: usize = 4;
        self.peek(LONGEST_MARK)?;
        let mut searched = 0;
        while !self.buffers.raw[searched..self.end].contains(&b'>')
            && self.end < CHUNK
            && !self.input_ended
        {
            searched = self.end;
            self.read()?;
        }
        Ok(&self.buffers.raw[..self.end])
    }

    /// Sets the encoding and skips a byte-order mark of `mark` bytes.
    pub fn set_charset(&mut self, charset: Charset, mark: usize) {
        self.start = mark;
        self.charset = charset;
        self.codec = match charset {
            Charset::Utf8 => Codec::Utf8,
            Charset::Utf32 { big_endian } => Codec::Utf32 { big_endian },
            Charset::Ascii => Codec::Table(Box::new([None; 128])),
            Charset::Iso(_, page) if page == WINDOWS_1252 => Codec::Latin1,
            Charset::Iso(_, page) => Codec::Table(Box::new(std::array::from_fn(|i| {
                let byte = 0x80 + i as u8;
                if byte < 0xA0 {
                    return Some(char::from(byte));
                }
                page.decode_without_bom_handling_and_without_replacement(&[byte])?.chars().next()
            }))),
            Charset::Web(encoding) => Codec::Web(encoding.new_decoder_without_bom_handling()),
        };
    }

    pub fn charset(&self) -> Charset {
        self.charset
    }

    pub fn is_finished(&self) -> bool {
        self.finished
    }

    /// The next piece of text, which may be empty, and the fault that comes right after it.
    pub fn next_piece(&mut self) -> (&str, Option<Fault>) {
        if std::mem::replace(&mut self.hungry, true)
            && !self.input_ended
            && let Err(fault) = self.read()
        {
            self.finished = true;
            return ("", Some(fault));
        }
        let DecoderBuffers { raw, decoded } = &mut self.buffers;
        let (bytes, last) = (&raw[self.start..self.end], self.input_ended);
        decoded.clear();
        let (text, step) = match &mut self.codec {
            Codec::Utf8 => utf8(bytes),
            Codec::Latin1 => latin1(bytes, decoded),
            Codec::Utf32 { big_endian } => utf32(bytes, *big_endian, decoded),
            Codec::Table(table) => single_byte(bytes, table, decoded),
            Codec::Web(decoder) => web(bytes, decoder, last, decoded),
        };
        self.start += step.used;
        let malformed = step.malformed || (last && step.used < bytes.len());
        self.finished = last || malformed;
        let fault = malformed.then(|| {
            let name = self.charset.name();
            Fault::encoding(match (&self.codec, bytes.get(step.used)) {
                (Codec::Utf8 | Codec::Table(_), Some(byte)) => {
                    format!("the byte 0x{byte:02X} is not valid {name}")
                }
                _ => format!("the bytes here are not valid {name}"),
            })
        });
        (text, fault)
    }

    fn read(&mut self) -> Result<(), Fault> {
        self.buffers.raw.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        loop {
            match self.input.read(&mut self.buffers.raw[self.end..]) {
                Ok(read) => {
                    self.end += read;
                    self.input_ended = read == 0;
                    return Ok(());
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(Fault::io(error)),
            }
        }
    }
}

/// How far decoding got, and whether it stopped at bytes that no further input can mend.
struct Step {
    used: usize,
    malformed: bool,
}

fn utf8(bytes: &[u8]) -> (&str, Step) {
    // Leaving out a character that the chunk cuts short saves validating the chunk twice.
    let tail = bytes.iter().rev().take(3).position(|&b| b >= 0xC0).map_or(0, |at| at + 1);
    let cut = tail > 0 && bytes[bytes.len() - tail].leading_ones() as usize > tail;
    let whole = if cut { &bytes[..bytes.len() - tail] } else { bytes };
    let text = simdutf8::basic::from_utf8(whole)
        .unwrap_or_else(|_| whole.utf8_chunks().next().map_or("", |chunk| chunk.valid()));
    (text, Step { used: text.len(), malformed: text.len() < whole.len() })
}

fn latin1<'a>(bytes: &[u8], out: &'a mut String) -> (&'a str, Step) {
    out.push_str(&encoding_rs::mem::decode_latin1(bytes));
    (out, Step { used: bytes.len(), malformed: false })
}

fn utf32<'a>(bytes: &[u8], big_endian: bool, out: &'a mut String) -> (&'a str, Step) {
    let number = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
    let mut step = Step { used: 0, malformed: false };
    for &unit in bytes.as_chunks().0 {
        let Some(c) = char::from_u32(number(unit)) else {
            step.malformed = true;
            break;
        };
        out.push(c);
        step.used += unit.len();
    }
    (out, step)
}

fn single_byte<'a>(
    bytes: &[u8],
    table: &[Option<char>; 128],
    out: &'a mut String,
) -> (&'a str, Step) {
    let mut rest = bytes;
    loop {
        let (ascii, tail) = rest.split_at(Encoding::ascii_valid_up_to(rest));
        out.push_str(utf8(ascii).0);
        let Some(c) = tail.first().and_then(|&byte| table[usize::from(byte & 0x7F)]) else {
            return (out, Step { used: bytes.len() - tail.len(), malformed: !tail.is_empty() });
        };
        out.push(c);
        rest = &tail[1..];
    }
}

fn web<'a>(
    bytes: &[u8],
    decoder: &mut encoding_rs::Decoder,
    last: bool,
    out: &'a mut String,
) -> (&'a str, Step) {
    let mut used = 0;
    loop {
        out.reserve(2 * bytes.len() + 16);
        let (result, read) =
            decoder.decode_to_string_without_replacement(&bytes[used..], out, last);
        used += read;
        if result != DecoderResult::OutputFull {
            return (out, Step { used, malformed: result != DecoderResult::InputEmpty });
        }
    }
}
