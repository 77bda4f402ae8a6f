import { CODE } from './phrases';
import type { Help } from './topic';

export const settings: Help = {
  '/settings': {
    en: {
      title: 'Settings',
      overview: 'How the store works, and who may change it. You see only what your roles allow.',
    },
    es: {
      title: 'Configuración',
      overview: 'Cómo funciona la tienda y quién puede cambiarla. Solo ves lo que permiten tus roles.',
    },
  },
  '/settings/warehouses': {
    en: {
      title: 'Warehouses',
      overview: 'The places that hold stock. Each variant has its own count in each of them.',
      fields: {
        code: ['Code', 'Names the warehouse in imports and store files. It cannot be changed later.'],
        priority: ['Priority', 'An order takes its stock from lower numbers first.'],
      },
    },
    es: {
      title: 'Almacenes',
      overview: 'Los lugares que guardan existencias. Cada variante tiene su propio recuento en cada uno.',
      fields: {
        code: [
          'Código',
          'Identifica el almacén en importaciones y archivos de tienda. No se puede cambiar después.',
        ],
        priority: ['Prioridad', 'Un pedido toma sus existencias primero de los números más bajos.'],
      },
    },
  },
  '/settings/channels': {
    en: {
      title: 'Channels',
      overview:
        'A channel is one storefront. All share the catalog, and each has its currency and extensions.',
      fields: {
        code: CODE.en,
        currency: ['Currency', 'It cannot change once the channel has orders.'],
        pricesIncludeTax: ['Prices include tax', 'Tax is worked out of the price, and not added to it.'],
        actionTimeoutSeconds: [
          'Checkout waits for the buyer',
          'At a payment challenge or an age check. Then the stock and the payment are released.',
        ],
        returnWindowDays: ['Days to return', 'From shipping. With 0, only staff can enter a return.'],
      },
    },
    es: {
      title: 'Canales',
      overview:
        'Un canal es una tienda. Todos comparten el catálogo, y cada uno tiene su moneda y sus extensiones.',
      fields: {
        code: CODE.es,
        currency: ['Moneda', 'No puede cambiar cuando el canal ya tiene pedidos.'],
        pricesIncludeTax: ['Precios con impuestos', 'El impuesto se extrae del precio en vez de sumarse.'],
        actionTimeoutSeconds: [
          'Espera al comprador',
          'En una verificación de pago o de edad. Después se liberan las existencias y el pago.',
        ],
        returnWindowDays: [
          'Días para devolver',
          'Desde el envío. Con 0, solo el personal puede registrar una devolución.',
        ],
      },
    },
  },
};
