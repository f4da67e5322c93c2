//! The one place that calls bincode, always with a size limit.

use bincode::error::DecodeError;
use serde::{Serialize, de::DeserializeOwned};

use super::text::hash_bytes;

/// Decoding never allocates more than this, whatever lengths the data claims.
const SIZE_LIMIT: usize = 256 << 20;

pub fn encode<T: Serialize>(value: &T) -> Vec<u8> {
    bincode::serde::encode_to_vec(value, bincode::config::standard()).expect("plain data always encodes")
}

/// Decodes one value, and returns it with the number of bytes it took.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<(T, usize), String> {
    let config = bincode::config::standard().with_limit::<SIZE_LIMIT>();
    bincode::serde::decode_from_slice(bytes, config).map_err(|error| match error {
        DecodeError::LimitExceeded | DecodeError::UnexpectedEnd { .. } => "it claims more bytes than it has".to_owned(),
        error => error.to_string(),
    })
}

/// Encodes behind a checksum, so that [`unseal`] notices any damage, or another key.
pub fn seal<T: Serialize>(key: u64, value: &T) -> Vec<u8> {
    let body = encode(value);
    [&(hash_bytes(&body) ^ key).to_le_bytes()[..], &body].concat()
}

pub fn unseal<T: DeserializeOwned>(key: u64, bytes: &[u8]) -> Option<T> {
    let (checksum, body) = bytes.split_first_chunk()?;
    if u64::from_le_bytes(*checksum) != hash_bytes(body) ^ key {
        return None;
    }
    decode(body).ok().map(|(value, _)| value)
}
