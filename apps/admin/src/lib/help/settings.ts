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
  '/settings/audit-log': {
    en: {
      title: 'Audit log',
      overview: 'Who changed what, and when. Passwords, tokens and secrets are never recorded.',
      tips: [
        'Open an entry to see what was sent.',
        'The filters are in the address, so you can share a view.',
      ],
    },
    es: {
      title: 'Registro de auditoría',
      overview: 'Quién cambió qué y cuándo. Nunca se registran contraseñas, tokens ni secretos.',
      tips: [
        'Abre una entrada para ver lo que se envió.',
        'Los filtros están en la dirección, así que puedes compartir una vista.',
      ],
    },
  },
};
