// The published types leave out the codec, which is all that is used here.
declare module 'memjs' {
  export interface Message {
    header: { magic: number; opcode: number; status: number; totalBodyLength: number; opaque: number; cas: Buffer }
    val: Buffer
  }

  const memjs: {
    Utils: {
      makeRequestBuffer(
        opcode: number,
        key: string,
        extras: Buffer | '',
        value: Buffer | string,
        opaque: number,
      ): Buffer
      makeExpiration(seconds: number): Buffer
      parseMessage(bytes: Buffer): Message | false
    }
  }
  export default memjs
}
